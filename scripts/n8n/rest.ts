/** The only account of a throwaway n8n that listens on loopback alone. */
export const OWNER = {
	email: 'owner@example.com',
	password: 'Sandbox-1234',
	firstName: 'Sandbox',
	lastName: 'Owner',
};

export class RestError extends Error {
	constructor(
		message: string,
		readonly status: number,
	) {
		super(message);
	}
}

/** The REST API behind n8n's editor, as the instance's owner. */
export class Rest {
	/** The session, as `name=value`. It outlasts a restart. */
	cookie = '';

	constructor(readonly url: string) {}

	async setUpOwner(): Promise<void> {
		await this.startSession('/rest/owner/setup', OWNER);
	}

	async logIn(email: string, password: string): Promise<void> {
		await this.startSession('/rest/login', { emailOrLdapLoginId: email, password });
	}

	private async startSession(path: string, body: object): Promise<void> {
		const response = await this.fetch('POST', path, body);
		[this.cookie] = response.headers.getSetCookie()[0].split(';');
	}

	/** Any path of this n8n. Throws unless the reply is a success. */
	async fetch(method: string, path: string, body?: object): Promise<Response> {
		const response = await fetch(this.url + path, {
			method,
			// A kept-alive connection is cut when n8n has been too busy to answer for a while.
			headers: { connection: 'close', 'content-type': 'application/json', cookie: this.cookie },
			body: body && JSON.stringify(body),
		});
		if (!response.ok) {
			const { status } = response;
			throw new RestError(`${method} ${path} gave ${status}: ${await response.text()}`, status);
		}
		return response;
	}

	/** Calls a path under /rest and unwraps the reply. */
	async call<T>(method: string, path: string, body?: object): Promise<T> {
		const response = await this.fetch(method, `/rest${path}`, body);
		return ((await response.json()) as { data: T }).data;
	}
}
