"""One module for each part of the regulation that is checked.

Checks name rules and values by id and hold no limits of their own. A relaxation counts only
where the list claims it. Where an empty cell could make the requirement stricter and change the
verdict, the finding is "not checked" and names the column.
"""
