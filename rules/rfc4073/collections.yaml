version: 1
pack: rfc4073
content-types:
  content-collection: { oid: 1.2.840.113549.1.9.16.1.19, type: ContentCollection, mechanism: collection }
  content-with-attributes: { oid: 1.2.840.113549.1.9.16.1.20, type: ContentWithAttributes }

types:
  ContentCollection: { sequence-of: ContentInfo, size: 1..MAX, cite: RFC 4073 §2, error: decodeFailure }

  ContentWithAttributes:
    cite: RFC 4073 §3
    error: decodeFailure
    sequence:
      content: ContentInfo
      attrs: { sequence-of: Attribute, size: 1..MAX, attributes: content, error: badAttributes }
