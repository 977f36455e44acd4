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
  da: Knappen på forsiden eller i menuen gemmer den udgave, du læser, med søgning, beregnere og planer. Så virker den uden netværk, og den opdateres, når du åbner den med netværk. Filer til download gemmes ikke. Du kan føje siden til telefonens hjemmeskærm; på iPhone skal du gøre det først og gemme derfra. En browser kan slette kopien, så se efter, at der står »Gemt«, før du tager af sted. Du kan også kopiere hele mappen til din enhed og åbne index.html. Siden henter intet udefra.
  en: The button on the start page or in the menu saves the edition that you are reading, with search, calculators and plans. It then works without a network, and is updated when you open it with one. Files for download are not saved. You can add the site to your phone's home screen; on an iPhone, do that first and save from there. A browser may delete the copy, so check that it says “Saved” before you set out. You can also copy the whole folder to your device and open index.html. The site fetches nothing from elsewhere.
credit_title: {da: Ophav, en: Credit}
credit:
  da: Reglerne er udgivet af $publisher.
  en: The rules are published by $publisher.
