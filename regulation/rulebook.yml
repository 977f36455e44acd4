# What sets this rulebook apart from others; docs/rulebook.md explains the fields.
# A content folder without such a file goes by this one.
name: SODB
publisher: Banedanmark
languages: [da, en]
levels: [BN1, BN2]
marks:
  S: {level: BN1, title: {da: sikkerhed, en: safety}}
  P: {level: BN2, title: {da: produktion, en: production}}
  T: {level: BN2, title: {da: teknik, en: technical}}
  Ø: {level: BN2, title: {da: økonomi, en: economy}}
permission: [anl/1.1-18, anl/1.1-19]
dispensation:
  BN1: [anl/1.1-15, anl/1.1-16]
  BN2: [anl/1.1-15]
  none: [anl/1.1-15, anl/1.1-n1]
notices:
  site.binding:
    da: Kun Banedanmarks udgivelse er bindende.
    en: Only Banedanmark's publication is binding.
  site.whose_number:
    da: Reglernes numre og ordlyd er sodb-projektets egne, ikke Banedanmarks.
    en: The rules' numbers and wording are the sodb project's own, not Banedanmark's.
  site.where_binding:
    da: Banedanmark udgiver anlægsbestemmelserne på
    en: Banedanmark publishes the installation provisions at
  site.publication_url: https://www.banedanmark.dk/da/Leverandoer/Krav/Tekniske-normer-og-regler/Vigtige-regelvaerker/SODB-anlaegsbestemmelser
  objects.labelled:
    da: Udvalget af regler bygger på mærkning, som en model har lavet, og kan være ufuldstændigt.
    en: The choice of rules is model-labelled, and may be incomplete.
  site.credit:
    da: Dokumenterne er udgivet af Banedanmark og DSB, som ikke står bag denne side.
    en: The documents were published by Banedanmark and DSB, who are not behind this site.
  site.wording_ours:
    da: Reglerne vises med vores egne ord.
    en: The rules are shown in our own words.
  site.translation:
    da: ''
    en: The translation is unofficial and model-made.
  site.model_labelled:
    da: Opdelingen i regler er lavet af en model.
    en: The split into rules is model-labelled.
  site.blurb_calculators:
    da: Togvejslængde, synlighed, opløsningstider og mere
    en: Route length, visibility, release times and more
  site.blurb_rules:
    da: Filtrér på BN1, signaltype eller kapitel
    en: Filter by BN1, signal type or chapter
  site.blurb_limits:
    da: Alle reglernes afstande, hastigheder og tider
    en: Every distance, speed and time in the rules
  site.add_official_text:
    da: Den bindende tekst følger ikke med. Har du den som PDF, DOCX eller tekst, viser disse to kommandoer den ved hvert afsnit.
    en: The binding text is not included. If you hold it as PDF, DOCX or text, these two commands show it at every section.
  about.wording:
    da: Reglerne her gengiver dokumenternes betingelser, værdier og tabeller i vores egne sætninger, og baggrundsstoffet er sammenfattet. Kun Banedanmarks udgivelse er bindende. Har du den officielle tekst, kan kommandoen sodb import lægge den ind, så den vises sammen med reglerne.
    en: The rules here give the documents' conditions, values and tables in sentences of our own, and the background is summarised. Only Banedanmark's publication is binding. If you hold the official text, the command sodb import adds it, so that it is shown with the rules.
  about.labelling_title:
    da: Opdelingen er lavet af en model
    en: The split is model-labelled
  about.labelling:
    da: På tryk adskilles regler og baggrund ved skriftstørrelse og indrykning. Det er gået tabt i vores kopi. En sprogmodel har derfor skønnet, hvad der er regel, og hvad der er baggrund, hvor stærkt hver regel binder, og hvad den gælder for. Den har også skrevet teksterne, og en anden modelkørsel har holdt dem op mod kilden. Ingen fagperson har gennemgået resultatet.
    en: In print, rules and background differ by type size and indent. Our copy has lost that. A language model therefore judged what is a rule and what is background, how strongly each rule binds, and what it applies to. It also wrote the texts, and a separate model run compared them with the source. No signalling engineer has reviewed the result.
  about.marks:
    da: Bogstaverne i margenen er dokumentets egen begrundelse for reglen. S står for sikkerhed og giver BN1; de regler har en rød streg. P (produktion), T (teknik) og Ø (økonomi) giver BN2. En regel uden mærke gælder også, men har ikke fået et niveau. Et mærke, som kun står på afsnittets overskrift, vises i kursiv. Klik på et nummer for at kopiere et link eller en kildehenvisning.
    en: The letters in the margin are the document's own grounds for the rule. S stands for safety and gives BN1; those rules have a red line. P (production), T (technical) and Ø (economy) give BN2. A rule without a mark still applies, but has been given no level. A mark that stands only on the section's heading is shown in italics. Click a number to copy a link or a citation.
  about.plans:
    da: Vores kopi har ingen figurer. Tegningerne er skitser lavet ud fra reglerne og er ikke Banedanmarks.
    en: Our copy has no figures. The drawings are schematics made from the rules and are not Banedanmark's.
  about.english:
    da: Den engelske oversættelse er uofficiel og lavet af en model. Værdier, tabeller og formler er fælles for de to sprog.
    en: The English translation is unofficial and model-made. Values, tables and formulas are shared with the Danish.
  about.credit:
    da: Dokumenterne er udgivet af Banedanmark og DSB. Ingen af dem har medvirket til eller godkendt denne side.
    en: The documents were published by Banedanmark and DSB. Neither has taken part in or endorsed this site.
  export.wording:
    da: Ordlyden er sodb-projektets egen, ikke den officielle.
    en: The wording is the sodb project's own, not the official one.
  export.levels:
    da: Mærket S giver BN1, og P, T og Ø giver BN2. En regel uden mærke gælder også, men har intet niveau.
    en: The mark S gives BN1, and P, T and Ø give BN2. A rule without a mark still applies, but has no level.
  export.column_level: {da: BN-niveau, en: BN level}
