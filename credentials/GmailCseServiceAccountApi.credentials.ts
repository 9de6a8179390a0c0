import type { Icon, ICredentialType } from 'n8n-workflow';

import { gmailCse, probe } from '../nodes/GmailCse/product';
import {
	credentialTest,
	serviceAccountProperties,
	serviceAccountSigner,
} from '../nodes/shared/auth';

export class GmailCseServiceAccountApi implements ICredentialType {
	name = 'gmailCseServiceAccountApi';

	displayName = 'Gmail Client-Side Encryption Service Account API';

	icon: Icon = { light: 'file:../icons/gmailCse.svg', dark: 'file:../icons/gmailCse.dark.svg' };

	documentationUrl =
		'https://developers.google.com/workspace/gmail/api/reference/rest/v1/users.settings.cse.identities';

	properties = serviceAccountProperties(
		gmailCse,
		'In your Google Cloud project, enable the Gmail API. In the Google Admin console, give the service account domain-wide delegation, and set Delegated Email to a user.',
	);

	authenticate = serviceAccountSigner(gmailCse);

	test = credentialTest(gmailCse, probe);
}
