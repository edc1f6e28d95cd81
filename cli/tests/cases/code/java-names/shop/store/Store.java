package shop.store;

public interface Store {
    void find(String name) throws Exception;
}
