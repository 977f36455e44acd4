"""The second stage: fills in what blocks take from each other, and indexes every id both ways."""
