wording_title: {da: Hvis ord er det?, en: Whose words are these?}
wording:
  da: Reglerne her gengiver dokumenternes betingelser, værdier og tabeller i vores egne sætninger, og baggrundsstoffet er sammenfattet. Kun Banedanmarks udgivelse er bindende. Har du den officielle tekst, kan kommandoen sodb import lægge den ind, så den vises sammen med reglerne.
  en: The rules here give the documents' conditions, values and tables in sentences of our own, and the background is summarised. Only Banedanmark's publication is binding. If you hold the official text, the command sodb import adds it, so that it is shown with the rules.
labelling_title: {da: Opdelingen er lavet af en model, en: The split is model-labelled}
labelling:
  da: På tryk adskilles regler og baggrund ved skriftstørrelse og indrykning. Det er gået tabt i vores kopi. En sprogmodel har derfor skønnet, hvad der er regel, og hvad der er baggrund, hvor stærkt hver regel binder, og hvad den gælder for. Den har også skrevet teksterne, og en anden modelkørsel har holdt dem op mod kilden. Ingen fagperson har gennemgået resultatet.
  en: In print, rules and background differ by type size and indent. Our copy has lost that. A language model therefore judged what is a rule and what is background, how strongly each rule binds, and what it applies to. It also wrote the texts, and a separate model run compared them with the source. No signalling engineer has reviewed the result.
marks_title: {da: Mærker og normniveau, en: Marks and norm levels}
marks:
  da: Bogstaverne i margenen er dokumentets egen begrundelse for reglen. S står for sikkerhed og giver BN1; de regler har en rød streg. P (produktion), T (teknik) og Ø (økonomi) giver BN2. En regel uden mærke gælder også, men har ikke fået et niveau. Klik på et nummer for at kopiere et link eller en kildehenvisning.
  en: The letters in the margin are the document's own grounds for the rule. S stands for safety and gives BN1; those rules have a red line. P (production), T (technical) and Ø (economy) give BN2. A rule without a mark still applies, but has been given no level. Click a number to copy a link or a citation.
notes_title: {da: Redaktionelle noter, en: Editorial notes}
notes:
  da: Hvor dokumentet modsiger sig selv, regner forkert eller er uklart, retter vi ikke. Reglen følger det trykte, og en note forklarer forholdet. Noterne er vores og ikke en del af dokumentet.
  en: Where the document contradicts itself, miscalculates or is unclear, we do not correct it. The rule follows what is printed, and a note explains the matter. The notes are ours and are not part of the document.
plans_title: {da: Planer, en: Plans}
plans:
  da: Vores kopi har ingen figurer. Tegningerne er skitser lavet ud fra reglerne og er ikke Banedanmarks.
  en: Our copy has no figures. The drawings are schematics made from the rules and are not Banedanmark's.
english_title: {da: Engelsk, en: English}
english:
  da: Den engelske oversættelse er uofficiel og lavet af en model. Værdier, tabeller og formler er fælles for de to sprog.
  en: The English translation is unofficial and model-made. Values, tables and formulas are shared with the Danish.
offline_title: {da: Uden netværk, en: Offline}
offline:
  da: Siden henter intet udefra. Kopiér mappen til din enhed, og åbn index.html; søgning og beregnere virker også der.
  en: The site fetches nothing from elsewhere. Copy its folder to your device and open index.html; search and calculators work there too.
credit_title: {da: Ophav, en: Credit}
credit:
  da: Dokumenterne er udgivet af Banedanmark og DSB. Ingen af dem har medvirket til eller godkendt denne side.
  en: The documents were published by Banedanmark and DSB. Neither has taken part in or endorsed this site.
