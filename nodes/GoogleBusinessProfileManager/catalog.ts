import { Catalog } from '../shared';
import { businessProfile } from './product';
import { account } from './resources/account';
import { admin } from './resources/admin';
import { attribute } from './resources/attribute';
import { category } from './resources/category';
import { chain } from './resources/chain';
import { foodMenu } from './resources/foodMenu';
import { invitation } from './resources/invitation';
import { location } from './resources/location';
import { lodging } from './resources/lodging';
import { customerMedia, media } from './resources/media';
import { notificationSetting } from './resources/notificationSetting';
import { performance } from './resources/performance';
import { placeActionLink } from './resources/placeActionLink';
import { post } from './resources/post';
import { review } from './resources/review';
import { searchKeyword } from './resources/searchKeyword';
import { verification } from './resources/verification';

export const catalog = new Catalog(businessProfile, [
	review,
	account,
	admin,
	attribute,
	category,
	chain,
	customerMedia,
	foodMenu,
	invitation,
	location,
	lodging,
	media,
	notificationSetting,
	performance,
	placeActionLink,
	post,
	searchKeyword,
	verification,
]);
