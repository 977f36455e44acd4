title: {da: Objekter, en: Objects}
intro:
  da: Hver side samler de regler fra alle kapitler, der gælder for én ting. Hvor der står et mål under navnet, kan siden også bedømme en måling.
  en: Each page gathers the rules from all chapters that apply to one thing. Where a figure is named under the title, the page can also judge a measurement.
home: {da: "Er afstanden nok?", en: "Is the distance enough?"}
home_lead:
  da: Vælg, hvad du måler på, og skriv situationen og målet.
  en: Choose what you are measuring, and type the situation and the distance.
all: {da: Alle objekter, en: All objects}
others: {da: Andre, en: Others}
count: {da: "{count} regler", en: "{count} rules"}
count_one: {da: 1 regel, en: 1 rule}
kind_of: {da: "Hører under:", en: "A kind of:"}
kinds: {da: "Typer med egen side:", en: "Types with their own pages:"}
labelled:
  da: Udvalget af regler følger deres mærkning.
  en: The choice of rules follows their labels.
partial:
  da: Vi har kun en del af denne udgave, så der mangler regler.
  en: We hold only part of this edition, so rules are missing.
on_this_page: {da: Sidens dele, en: Parts of the page}

check: {da: Kontrollér et mål, en: Check a measurement}
check_lead:
  da: Det, du ikke angiver, regnes for ukendt.
  en: What you leave out counts as unknown.
check_scope:
  da: Hvert svar gælder kun sit eget mål. De øvrige regler på siden er ikke kontrolleret.
  en: Each answer covers only its own figure. The other rules on the page have not been checked.
needs_script:
  da: Målene kan kun bedømmes med JavaScript. Reglerne står nedenfor.
  en: Measurements can be judged only with JavaScript. The rules are below.
situation: {da: Situation, en: Situation}
unknown: {da: ukendt, en: unknown}
print: {da: Udskriv feltark, en: Print field sheet}
print_all: {da: Tag alle sidens regler med, en: Include every rule on the page}
copy_link: {da: Kopiér link, en: Copy link}
clear: {da: Ryd, en: Clear}
sheet: {da: Feltark, en: Field sheet}
sheet_place: {da: Sted og nummer, en: Place and number}
sheet_date: {da: Dato, en: Date}
sheet_name: {da: Målt af, en: Measured by}
sheet_rules: {da: Reglerne bag svarene, en: The rules behind the answers}

verdict_met: {da: Opfyldt, en: Met}
verdict_reserved: {da: "Tallet er nået, men med forbehold", en: "Figure reached, with a reservation"}
verdict_permission: {da: Kun med tilladelse, en: Only with permission}
verdict_failed: {da: Ikke opfyldt, en: Not met}
verdict_open: {da: Ikke afgjort, en: Not settled}
verdict_none: {da: Teksten giver intet tal, en: The text gives no figure}
verdict_exempt: {da: Intet talkrav i denne situation, en: No figure is required in this situation}
verdict_missing: {da: Oplysninger mangler, en: Information is missing}
verdict_fault: {da: Ret indtastningen, en: Correct the input}
verdict_unmeasured: {da: Ikke målt, en: Not measured}
verdict_figure: {da: Kun til opslag, en: For reference only}
required: {da: "Krav:", en: "Required:"}
bound_min: {da: "mindst {value}", en: "at least {value}"}
bound_max: {da: "højst {value}", en: "at most {value}"}
bound_above: {da: "over {value}", en: "above {value}"}
bound_below: {da: "under {value}", en: "below {value}"}
range: {da: "{low} til {high}, alt efter det ukendte", en: "{low} to {high}, depending on what is unknown"}
unless:
  da: I nogle af de mulige tilfælde er tallet ikke nok, eller teksten giver intet.
  en: In some of the possible cases the figure is not enough, or the text gives none.
unless_exempt:
  da: Kravet gælder ikke i alle de mulige tilfælde.
  en: The requirement does not apply in every possible case.
relief: {da: "Med tilladelse:", en: "With permission:"}
give: {da: "Angiv:", en: "Give:"}
correct: {da: "Ret:", en: "Correct:"}
maybe_permission:
  da: "Om en tilladelse er mulig, afhænger af:"
  en: "Whether permission is possible depends on:"
possibly: {da: "I et af de mulige tilfælde:", en: "In one of the possible cases:"}
working: {da: Se beregningen, en: See the calculation}
applies: {da: gælder her, en: applies here}

subjects: {da: Emner, en: Subjects}
tools: {da: Tegninger og beregnere, en: Drawings and calculators}
drawings: {da: Tegninger, en: Drawings}
calculators: {da: Beregnere, en: Calculators}
part_limits: {da: Mål og grænser, en: Figures and limits}
limits_lead:
  da: Her står også tal for de ting, der hører til eller ligger tæt ved. Hver regel siger, hvad dens tal gælder for.
  en: Figures for things that belong with it or lie near it are here too. Each rule says what its figure is for.
subject_own: {da: "Emne: {subject}", en: "Subject: {subject}"}
subject_general: {da: "Emne: {subject}. Vedrører også: {via}", en: "Subject: {subject}. Also concerns: {via}"}
subject_carried: {da: "Emne: {subject}. Regel {via} henviser hertil", en: "Subject: {subject}. Rule {via} refers to it"}
part_own: {da: Øvrige regler, en: Other rules}
part_general: {da: Generelle regler, en: General rules}
borrowed: {da: Andre regler bag svarene, en: Other rules behind the answers}
narrower: {da: Kun for nogle af typerne, en: Only for some of its types}
narrower_text:
  da: "{count} regler mere gælder kun for nogle af typerne. De står på typernes egne sider:"
  en: "{count} more rules apply only to some of its types. They are on those types' own pages:"
superseded: {da: Bortfaldne regler, en: Superseded rules}
superseded_text:
  da: "Disse regler gælder ikke længere og er ikke krav:"
  en: "These rules no longer apply, and are not requirements:"
