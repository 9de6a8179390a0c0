/** Usage: npm run dev. Leaves an n8n with the demo and the examples open until Ctrl+C. */
import { demoWorkflow } from './demo-workflow';
import { exampleNames, importExample, WEBHOOK_HEADER } from './examples';
import { main } from './main';
import { SandboxedN8n } from './n8n';
import { CREDENTIAL_TYPES } from './n8n/credentials';
import { OWNER } from './n8n/rest';

main(async () => {
	const n8n = await SandboxedN8n.start();
	for (const type of CREDENTIAL_TYPES) await n8n.credential(type);
	for (const name of exampleNames()) await importExample(n8n, name);
	const demo = await n8n.save(demoWorkflow());

	console.log(`
n8n is ready, with a credential for every product.

  Open      ${n8n.server.url}/workflow/${demo.id}
  Email     ${OWNER.email}
  Password  ${OWNER.password}

The example workflows are at ${n8n.server.url}/home/workflows
Once the ad break example is published, this calls it:

  curl ${n8n.server.url}/webhook/ad-break \\
    -H '${WEBHOOK_HEADER.name}: ${WEBHOOK_HEADER.value}' \\
    -H 'Content-Type: application/json' -d '{"stream": "evening-news", "seconds": 90}'

All data is sample data from the sandbox, a local stand-in for Google. Nothing reaches Google.
Press Ctrl+C to stop. That deletes this n8n's workflows, so download any that you want to keep.`);
});
