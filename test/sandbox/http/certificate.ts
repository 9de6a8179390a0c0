import { generateKeyPairSync, randomBytes, sign } from 'node:crypto';

const DAY = 86_400_000;
const OID = {
	commonName: '550403',
	basicConstraints: '551d13',
	subjectAltName: '551d11',
	ecdsaWithSha256: '2a8648ce3d040302',
};

function der(tag: number, ...parts: Buffer[]): Buffer {
	const content = Buffer.concat(parts);
	const size = content.length;
	const length = size < 128 ? [size] : size < 256 ? [0x81, size] : [0x82, size >> 8, size & 255];
	return Buffer.concat([Buffer.from([tag, ...length]), content]);
}

const sequence = (...parts: Buffer[]) => der(0x30, ...parts);
const oid = (hex: string) => der(0x06, Buffer.from(hex, 'hex'));
const extension = (id: string, value: Buffer) => sequence(oid(id), der(0x04, value));

/** X.509 writes years before 2050 with two digits, and later ones with four. */
function time(date: Date): Buffer {
	const digits = date.toISOString().replace(/[-:T]|\.\d+/g, '');
	return date.getUTCFullYear() < 2050
		? der(0x17, Buffer.from(digits.slice(2)))
		: der(0x18, Buffer.from(digits));
}

export interface CertificateOptions {
	/** The common name. An email address also becomes an alternative name. */
	subject: string;
	notAfter?: Date;
	hosts?: string[];
}

/** A certificate and its private key, both as PEM. */
export function selfSignedCertificate({
	subject,
	notAfter = new Date(Date.now() + 365 * DAY),
	hosts = [],
}: CertificateOptions): { cert: string; key: string } {
	const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
	const algorithm = sequence(oid(OID.ecdsaWithSha256));
	const name = sequence(der(0x31, sequence(oid(OID.commonName), der(0x0c, Buffer.from(subject)))));
	const notBefore = new Date(Math.min(Date.now(), notAfter.getTime()) - DAY);
	const otherNames = hosts.map((host) => der(0x82, Buffer.from(host)));
	if (subject.includes('@')) otherNames.push(der(0x81, Buffer.from(subject)));
	const extensions = [extension(OID.basicConstraints, sequence(der(0x01, Buffer.from([255]))))];
	if (otherNames.length > 0)
		extensions.push(extension(OID.subjectAltName, sequence(...otherNames)));

	const content = sequence(
		der(0xa0, der(0x02, Buffer.from([2]))),
		der(0x02, Buffer.from([1]), randomBytes(8)),
		algorithm,
		name,
		sequence(time(notBefore), time(notAfter)),
		name,
		publicKey.export({ type: 'spki', format: 'der' }),
		der(0xa3, sequence(...extensions)),
	);
	const signature = der(0x03, Buffer.from([0]), sign('sha256', content, privateKey));
	const lines = sequence(content, algorithm, signature)
		.toString('base64')
		.replace(/.{1,64}/g, '$&\n');
	return {
		cert: `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----\n`,
		key: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(),
	};
}
