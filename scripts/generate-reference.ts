/** Writes the operation reference, and adds new public names to the compatibility snapshot. */
import { join } from 'node:path';
import { writeOrCheck } from './generated-files';
import { publicNames } from './reference/names';
import { packagedNodes } from './reference/package';
import { referencePage } from './reference/page';
import { readSnapshot, snapshotPath, snapshotText } from './reference/snapshot';

const nodes = packagedNodes();
const files = new Map<string, string>();

for (const node of nodes.filter(({ type }) => type.customOperations)) {
	const trigger = nodes.find(({ type, catalog }) => type.poll && catalog === node.catalog)!;
	const path = join(__dirname, '../docs/reference', `${node.type.description.name}.md`);
	files.set(path, referencePage(node, trigger));
}

// A name that has been released stays in the snapshot, so that the test notices when it is gone.
for (const [owner, names] of publicNames()) {
	files.set(snapshotPath(owner), snapshotText([...readSnapshot(owner), ...names]));
}

writeOrCheck(files, process.argv.includes('--check'));
