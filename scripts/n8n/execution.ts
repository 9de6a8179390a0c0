import { parse } from 'flatted';
import type { IDataObject, INodeExecutionData, IRunExecutionData } from 'n8n-workflow';

/** An execution as n8n's REST API sends it. */
export interface StoredExecution {
	id: string;
	status: string;
	startedAt: string;
	stoppedAt: string;
	data: string;
}

type ResultData = IRunExecutionData['resultData'];

/** A finished execution. Where a method takes a node's name, the default is the last that ran. */
export class Execution {
	readonly id: string;
	readonly status: string;
	/** By n8n's own clock, so without the time spent in asking for the result. */
	readonly durationMs: number;
	readonly result: ResultData;

	constructor(stored: StoredExecution) {
		this.id = stored.id;
		this.status = stored.status;
		this.durationMs = Date.parse(stored.stoppedAt) - Date.parse(stored.startedAt);
		this.result = (parse(stored.data) as IRunExecutionData).resultData;
	}

	/** What stopped the workflow, if anything did. */
	get error(): ResultData['error'] {
		return this.result.error;
	}

	/** The items on one output, over all the node's runs. Throws if the node failed or never ran. */
	items(node = this.result.lastNodeExecuted, output = 0): INodeExecutionData[] {
		const runs = node === undefined ? undefined : this.result.runData[node];
		if (!runs || runs.some((run) => !run.data)) {
			const reason = [this.error?.message, this.error?.description].filter(Boolean).join(' ');
			throw new Error(`"${node}" has no output (execution status: ${this.status}). ${reason}`);
		}
		return runs.flatMap((run) => run.data?.main[output] ?? []);
	}

	/** The JSON of those items. */
	rows(node?: string, output?: number): IDataObject[] {
		return this.items(node, output).map((item) => item.json);
	}
}
