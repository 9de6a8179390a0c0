import type { Advice } from '../../shared';

export const reportAdvice: Advice[] = [
	{
		status: 400,
		method: /^doubleclickbidmanager\.queries\.create$/,
		say: ({ failure }) =>
			`Google refused the report. Not every dimension, metric and filter goes with every other, or with every report type: try the same report in Display & Video 360. ${failure.message ?? ''}`.trim(),
	},
	{
		status: 404,
		method: /^doubleclickbidmanager\./,
		say: "Google could not find the query or its report file. Check the IDs, and that the query was made by the credential's own account. If the report is an old one, run the query again.",
	},
];
