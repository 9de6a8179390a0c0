/** Records what a webhook node writes to the Express response. */
export class WebhookReply {
	statusCode = 200;
	body: unknown;

	status(code: number): this {
		this.statusCode = code;
		return this;
	}

	send(body?: unknown): this {
		this.body = body ?? this.body;
		return this;
	}

	writeHead = this.status;
	sendStatus = this.status;
	json = this.send;
	end = this.send;
}
