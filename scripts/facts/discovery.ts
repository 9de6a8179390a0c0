/** The parts of a Discovery document that the generator reads. */
export interface DiscoveryDocument extends DiscoveryResource {
	revision: string;
	rootUrl: string;
	servicePath: string;
	schemas: Record<string, { properties?: Record<string, DiscoveryField> }>;
}

export interface DiscoveryResource {
	methods?: Record<string, DiscoveryMethod>;
	resources?: Record<string, DiscoveryResource>;
}

export interface DiscoveryMethod {
	id: string;
	httpMethod: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
	path: string;
	flatPath?: string;
	parameters?: Record<string, DiscoveryField>;
	request?: { $ref: string };
	response?: { $ref: string };
	scopes?: string[];
	mediaUpload?: { protocols: { simple: { path: string } } };
	supportsMediaDownload?: boolean;
	deprecated?: boolean;
}

export interface DiscoveryField {
	type?: string;
	format?: string;
	$ref?: string;
	items?: DiscoveryField;
	enum?: string[];
	description?: string;
	location?: 'path' | 'query';
	pattern?: string;
	repeated?: boolean;
	required?: boolean;
	readOnly?: boolean;
	deprecated?: boolean;
}

export function allMethods(resource: DiscoveryResource): DiscoveryMethod[] {
	return [
		...Object.values(resource.methods ?? {}),
		...Object.values(resource.resources ?? {}).flatMap(allMethods),
	];
}
