import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { publicNames } from '../../scripts/reference/names';
import { readSnapshot, SNAPSHOT_FOLDER } from '../../scripts/reference/snapshot';
import { CREATIVES } from '../core/requests';
import { useEngine } from '../engine';
import stored from './trigger-state-v1.json';

const engine = useEngine();
const current = publicNames();

it.each(readdirSync(SNAPSHOT_FOLDER).map((file) => basename(file, '.jsonl')))(
	'%s still has every public name that was released',
	(owner) => {
		const present = new Set(current.get(owner)?.map((name) => name.join(' ')));
		const released = readSnapshot(owner).map((name) => name.join(' '));

		expect(released.length).toBeGreaterThan(0);
		expect(released.filter((name) => !present.has(name))).toEqual([]);
	},
);

it('carries on from a trigger state of format 1', async () => {
	const credential = engine.credential('googleDv360OAuth2Api');
	credential.id = stored.credentialId;
	const trigger = engine.trigger({
		node: 'googleDv360Trigger',
		parameters: stored.parameters,
		credential,
	});
	trigger.state = stored.state;
	engine.sandbox
		.collection(CREATIVES)
		.clear()
		.add({ creativeId: '1', displayName: 'Renamed' })
		.add({ creativeId: '3', displayName: 'Third' })
		.add({ creativeId: '4' });

	expect(await trigger.poll()).toMatchObject([
		{ change: 'changed', creativeId: '1', previous: { displayName: 'First' } },
		{ change: 'added', creativeId: '4' },
		{ change: 'removed', creativeId: '2', displayName: 'Second' },
	]);
});
