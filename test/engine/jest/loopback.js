const { Socket } = require('node:net');

const isLoopback = (host) => /^(localhost|127(\.\d+){3}|::1)$/.test(host);

/** The host in any of the argument forms of `Socket.connect`. */
function hostOf(args) {
	const [first, second] = args.flat();
	if (typeof first === 'object') return first.host ?? 'localhost';
	return typeof second === 'string' ? second : 'localhost';
}

/** Makes a connection to any other host fail before its name is even looked up. */
function confineToLoopback() {
	const { connect } = Socket.prototype;
	Socket.prototype.connect = function (...args) {
		const host = hostOf(args);
		if (!isLoopback(host)) throw new Error(`Tests stay on loopback, but one asked for ${host}.`);
		return connect.apply(this, args);
	};
}

module.exports = { confineToLoopback };
