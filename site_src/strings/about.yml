wording_title: {da: Hvis ord er det?, en: Whose words are these?}
wording:
  da: Reglerne er udgivet af $publisher. Kun den udgivelse er bindende.
  en: The rules are published by $publisher. Only that publication is binding.
labelling_title:
  da: Regler og baggrund
  en: Rules and background
labelling:
  da: Hver regel har sit eget nummer. Baggrunden forklarer reglerne og stiller ingen krav.
  en: Each rule has its own number. The background explains the rules and demands nothing.
marks_title: {da: Mærker og normniveau, en: Marks and norm levels}
marks:
  da: Bogstaverne i margenen er reglens mærker, som giver dens niveau. En regel uden mærke gælder også. Klik på et nummer for at kopiere et link eller en kildehenvisning.
  en: The letters in the margin are the rule's marks, which give its level. A rule without a mark still applies. Click a number to copy a link or a citation.
notes_title: {da: Redaktionelle noter, en: Editorial notes}
notes:
  da: Hvor dokumentet modsiger sig selv, regner forkert eller er uklart, retter vi ikke. Reglen følger det trykte, og en note forklarer forholdet. Noterne er vores og ikke en del af dokumentet.
  en: Where the document contradicts itself, miscalculates or is unclear, we do not correct it. The rule follows what is printed, and a note explains the matter. The notes are ours and are not part of the document.
plans_title: {da: Planer, en: Plans}
plans:
  da: Tegningerne er skitser lavet ud fra reglerne.
  en: The drawings are schematics made from the rules.
english_title: {da: Engelsk, en: English}
english:
  da: ""
  en: ""
offline_title: {da: Uden netværk, en: Offline}
offline:
  da: Siden henter intet udefra. Kopiér mappen til din enhed, og åbn index.html; søgning og beregnere virker også der.
  en: The site fetches nothing from elsewhere. Copy its folder to your device and open index.html; search and calculators work there too.
credit_title: {da: Ophav, en: Credit}
credit:
  da: Reglerne er udgivet af $publisher.
  en: The rules are published by $publisher.
