import type { ApiFacts } from '../../../../nodes/shared/facts/types';
import businessprofileperformance from '../../../../nodes/GoogleBusinessProfileManager/generated/businessprofileperformance.v1.json';
import mybusiness from '../../../../nodes/GoogleBusinessProfileManager/generated/mybusiness.v4.json';
import accountmanagement from '../../../../nodes/GoogleBusinessProfileManager/generated/mybusinessaccountmanagement.v1.json';
import businessinformation from '../../../../nodes/GoogleBusinessProfileManager/generated/mybusinessbusinessinformation.v1.json';
import lodging from '../../../../nodes/GoogleBusinessProfileManager/generated/mybusinesslodging.v1.json';
import notifications from '../../../../nodes/GoogleBusinessProfileManager/generated/mybusinessnotifications.v1.json';
import placeactions from '../../../../nodes/GoogleBusinessProfileManager/generated/mybusinessplaceactions.v1.json';
import verifications from '../../../../nodes/GoogleBusinessProfileManager/generated/mybusinessverifications.v1.json';
import type { Product } from '../..';

const APIS = [
	businessprofileperformance,
	mybusiness,
	accountmanagement,
	businessinformation,
	lodging,
	notifications,
	placeactions,
	verifications,
] as ApiFacts[];

export const businessProfile: Product = {
	apis: APIS.map((facts) => ({ facts, scopes: ['business.manage'] })),
};
