// An external hook file. It runs inside n8n, and logs one line of readings for each execution.
const { monitorEventLoopDelay } = process.getBuiltinModule('node:perf_hooks');
const { setInterval } = process.getBuiltinModule('node:timers');

const delay = monitorEventLoopDelay({ resolution: 10 });
delay.enable();

let heapAtStart = 0;
let heapPeak = 0;
const sampleHeap = () => (heapPeak = Math.max(heapPeak, process.memoryUsage().heapUsed));
setInterval(sampleHeap, 50).unref();

async function preExecute() {
	globalThis.gc();
	heapAtStart = heapPeak = process.memoryUsage().heapUsed;
	// The collection above is the probe's own block, and is counted at the next turn of the loop.
	await new Promise((resolve) => globalThis.setTimeout(resolve, 30));
	delay.reset();
}

async function postExecute(run) {
	const { runData, lastNodeExecuted, error } = run.data.resultData;
	const items = runData[lastNodeExecuted]?.[0].data?.main[0] ?? [];
	const failures = items.filter(({ json }) => json.error).length;
	const reading = {
		ms: Object.values(runData).reduce((sum, [task]) => sum + task.executionTime, 0),
		rows: items.length - failures,
		failures,
		longestBlockMs: delay.max / 1e6,
		heapPeakBytes: sampleHeap() - heapAtStart,
		error: error?.message,
	};
	console.log(`probe ${JSON.stringify(reading)}`);
}

module.exports = { workflow: { preExecute: [preExecute], postExecute: [postExecute] } };
