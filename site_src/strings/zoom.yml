# The enlarged drawing. These are apart from plans.yml, because every page loads a script's strings.
zoom_in: {da: Større, en: Larger}
zoom_out: {da: Mindre, en: Smaller}
close: {da: Luk, en: Close}
