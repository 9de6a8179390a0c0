import type { Resource } from '../../../shared';
import { account } from './account';
import { accountIssue } from './accountIssue';
import { accountLink } from './accountLink';
import { accountSetting } from './accountSetting';
import { cloudProject } from './cloudProject';
import { conversionSource } from './conversionSource';
import { issueResolution } from './issueResolution';
import { loyaltyCustomer } from './loyaltyCustomer';
import { notificationSubscription } from './notificationSubscription';
import { omnichannelSetting } from './omnichannelSetting';
import { orderTrackingSignal } from './orderTrackingSignal';
import { productSummary } from './productSummary';
import { program } from './program';
import { quota } from './quota';
import { region } from './region';
import { returnPolicy } from './returnPolicy';
import { shippingSetting } from './shippingSetting';
import { termsOfService } from './termsOfService';
import { user } from './user';

export const accountResources: Resource[] = [
	account,
	accountIssue,
	accountLink,
	accountSetting,
	cloudProject,
	conversionSource,
	issueResolution,
	loyaltyCustomer,
	notificationSubscription,
	omnichannelSetting,
	orderTrackingSignal,
	productSummary,
	program,
	quota,
	region,
	returnPolicy,
	shippingSetting,
	termsOfService,
	user,
];
