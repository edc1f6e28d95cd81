sources:
  - inbox.read: { add-to: return, marks: mail }
  - Feed.next: { add-to: return, marks: feed }
