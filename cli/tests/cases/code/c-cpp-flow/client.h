namespace net {
class Client {
public:
    explicit Client(std::string host);
    void connect();
    void greet();
    static std::string same(std::string text);
private:
    std::string host;
    std::string greeting = "hello";
};
}
