const KEYS = [
  'SERVICE_REPORT',
  'PROOF_OF_DELIVERY',
  'customer',
  'worker',
  'time',
  'items',
  'material',
  'quantity',
  'planned',
  'notes',
  'barcodes',
  'photos',
  'signature',
  'yes',
  'no',
  'attached',
] as const

export type Words = Record<(typeof KEYS)[number], string>

const LANGUAGES: Record<string, string> = {
  en: 'Service report|Proof of delivery|Customer|Carried out by|Time|Items|Material used|Quantity|Planned|Notes|Barcodes|Photos|Signature|Yes|No|The document is attached.',
  de: 'Servicebericht|Zustellnachweis|Kunde|Ausgeführt von|Zeit|Positionen|Verbrauchtes Material|Menge|Geplant|Notizen|Barcodes|Fotos|Unterschrift|Ja|Nein|Das Dokument finden Sie im Anhang.',
  fr: 'Rapport d’intervention|Preuve de livraison|Client|Effectué par|Horaire|Articles|Matériel utilisé|Quantité|Prévu|Notes|Codes-barres|Photos|Signature|Oui|Non|Le document est en pièce jointe.',
  nl: 'Servicerapport|Afleverbewijs|Klant|Uitgevoerd door|Tijd|Artikelen|Gebruikt materiaal|Aantal|Gepland|Notities|Barcodes|Foto’s|Handtekening|Ja|Nee|Het document is bijgevoegd.',
  es: 'Informe de servicio|Comprobante de entrega|Cliente|Realizado por|Horario|Artículos|Material utilizado|Cantidad|Previsto|Notas|Códigos de barras|Fotos|Firma|Sí|No|El documento va adjunto.',
  it: 'Rapporto di intervento|Prova di consegna|Cliente|Eseguito da|Orario|Articoli|Materiale utilizzato|Quantità|Previsto|Note|Codici a barre|Foto|Firma|Sì|No|Il documento è in allegato.',
  el: 'Αναφορά εργασιών|Αποδεικτικό παράδοσης|Πελάτης|Εκτελέστηκε από|Ώρα|Είδη|Υλικά που χρησιμοποιήθηκαν|Ποσότητα|Προγραμματισμένα|Σημειώσεις|Γραμμωτοί κώδικες|Φωτογραφίες|Υπογραφή|Ναι|Όχι|Το έγγραφο επισυνάπτεται.',
}

/** English for a language that has none. */
export function wordsFor(locale: string): Words {
  const words = (LANGUAGES[locale.split('-')[0]!] ?? LANGUAGES.en!).split('|')
  return Object.fromEntries(KEYS.map((key, index) => [key, words[index]])) as Words
}
