# What sets your rulebook apart. Everything in this folder is invented; replace it with your own.
name: Sample rules
publisher: Sample Tramway
languages: [en] # or [da], or [da, en] for Danish with an English translation
levels: [A, B] # the strictest first
marks:
  S: {level: A, title: safety}
  C: {level: B, title: comfort}
