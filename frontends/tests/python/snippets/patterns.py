match command:
    case "quit" | -1:
        stop()
    case [first, *_, last] if first:
        use(last)
    case {"name": str(name), **rest}:
        use(name)
    case Point(x=0 as zero, y=-1):
        use(zero)
    case Colour.RED, _:
        paint()
    case _:
        pass
