namespace app {
template <typename T> struct Box : Base {
    T item = v1;
    static const int limit = v2;
    Box(T given = v3) : Base(v4), item(v5) {}
    T &get();
};
template <typename T> T &Box<T>::get() { return Base::get(v6); }
}

Task run(int &count) {
    std::ifstream file(v7[v8]);
    auto [first, second] = v9;
    auto *made = new (v10) app::Box<int>{v11};
    auto call = [&, kept = v12](auto... rest) { return use(v13, (rest + ... + v14), rest...); };
    for (auto &each : v15) std::cout << R"(a\n)" << static_cast<int>(v16);
    if (auto found = v17; found) file >> count;
    try { throw v18; } catch (const Error &error) { delete[] v19; } catch (...) { co_yield v20; }
    co_return co_await v21;
}
