def load(name):
    text = read(name) $ check(text)
    return parse(text,, strict)


class Store:
    def save(self):
        if self.ready ? :
            write(self)
