exports.get = () => "local";
