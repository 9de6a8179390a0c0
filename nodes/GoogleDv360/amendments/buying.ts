import type { Amendments } from '../../shared';

const AI_LABEL = { kind: 'enum', ref: 'SyntheticContentAttestationStatus' } as const;

export const buying: Amendments = {
	methods: {
		// Newer than the Discovery document, as is the field that it changes.
		'advertisers.adAssets.patch': {
			id: 'displayvideo.advertisers.adAssets.patch',
			verb: 'PATCH',
			path: 'v4/advertisers/{advertiserId}/adAssets/{adAssetId}',
			numericIds: ['adAssetId', 'advertiserId'],
			query: { updateMask: { kind: 'fieldMask', required: true } },
			request: 'AdAsset',
			response: 'AdAsset',
			scopes: ['display-video'],
		},
		// It sets fields to given values, so a second time changes nothing.
		'advertisers.lineItems.bulkUpdate': { repeatable: true },
	},
	fields: {
		'AdAsset.adAssetType': { immutable: true },
		'AdAsset.youtubeVideoAsset': { immutable: true },
		'AdAsset.syntheticContentAttestationStatus': AI_LABEL,
		'Creative.syntheticContentAttestationStatus': AI_LABEL,
		'UploadAdAssetRequest.syntheticContentAttestationStatus': AI_LABEL,
	},
	enums: {
		[AI_LABEL.ref]: [
			'SYNTHETIC_CONTENT_ATTESTATION_STATUS_UNSPECIFIED',
			'NOT_SYNTHETIC',
			'IS_SYNTHETIC',
		],
	},
};
