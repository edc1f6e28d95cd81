struct Task { void run() {} };

void finish() {
    Task *task = new Task();
    task->run(); // ok: use-after-free
    delete task;
    task->run(); // ruleid: use-after-free
}
