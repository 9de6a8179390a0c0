/** Usage: npm run dev. Leaves the demo's n8n open in the editor until Ctrl+C. */
import { demoWorkflow } from './demo-workflow';
import { readExamples } from './examples';
import { main } from './main';
import { SandboxedN8n } from './n8n';
import { CREDENTIAL_TYPES } from './n8n/credentials';
import { OWNER } from './n8n/rest';

main(async () => {
	const n8n = await SandboxedN8n.start();
	for (const type of CREDENTIAL_TYPES) await n8n.credential(type);
	for (const example of readExamples().values()) await n8n.save(example);
	const demo = await n8n.save(demoWorkflow());

	console.log(`
n8n is ready, with a credential for every product.

  Open      ${n8n.server.url}/workflow/${demo.id}
  Email     ${OWNER.email}
  Password  ${OWNER.password}

All data is sample data from the sandbox, a local stand-in for Google. Nothing reaches Google.
Press Ctrl+C to stop. That deletes this n8n's workflows, so download any that you want to keep.`);
});
