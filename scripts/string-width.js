// Takes the place of string-width in the bundled yargs, which lays out the help on every call. Our help is ASCII, and
// the real one's Unicode tables take longer to load than Node takes to start.
export default (text) => text.length;
