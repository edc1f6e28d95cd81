exports.echo = (text) => text;
module.exports.fixed = function () { return "fixed"; };
