# Written by `sodb release`. Under `content`: each id's page and a digest of it.
format: 1
revisions:
  1: First release.
content:
  '1': 1.html 828119560f03
  '1.1': 1.html 30b895daf5a9
  1.1-1: 1.html d2d713cb5718
  1.1-2: 1.html 2288333d71b3
  '1.2': 1.html b8c474bdda55
  1.2-1: 1.html d167e53bb84c
  '2.1': 1.html 50233da99825
  2.1-1: 1.html 2848e876255c
other_content:
  (dates): index.html 3851a3bfec23
  1.1-n1: 1.html f01fc9089f18
  1.2-b1: 1.html 78812a4cfee9
