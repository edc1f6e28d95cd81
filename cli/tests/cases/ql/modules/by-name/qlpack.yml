name: cases/colours
