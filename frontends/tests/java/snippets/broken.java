class Broken {
    void first(String a) {
        String b = read(a)
        use(b);
        call(a, , b);
        if (a.isEmpty() #) { run(a); }
    }

    void second() { break; continue nowhere; 1++; }
}

void outside(String c) { use(c); }
