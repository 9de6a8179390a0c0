import { TestEnvironment } from 'jest-environment-node';
import { installN8n } from '../../../scripts/n8n/install-n8n';
import * as sandboxModule from '../../sandbox';
import { sharedN8n } from './instance';

export default class N8nEnvironment extends TestEnvironment {
	override async setup() {
		await super.setup();
		// The first install takes minutes, and no time limit applies here.
		await installN8n();
		Object.assign(this.global, { sandboxModule, sharedN8n });
	}
}
