#include "client.h"
namespace net {
Client::Client(std::string host) : host(host) {}
void Client::connect() { sink(host); } // @hit flow
void Client::greet() { sink(greeting); }
std::string Client::same(std::string text) { return text; }
std::string filter(std::string text) { return text; }
}
namespace safe {
std::string filter(std::string text) { return "fixed"; }
}
