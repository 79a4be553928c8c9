// A plain `require` of a literal path, so that a bundler can copy the binary. Deferred, so that importing costs nothing.
exports.requireAddon = () => require("../../build/Release/vhdl_parser.node");
