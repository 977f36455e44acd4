title: Rules for tram stops
short: Tram stops
publisher: Sample Tramway
