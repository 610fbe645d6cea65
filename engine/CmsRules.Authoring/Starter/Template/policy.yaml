# yaml-language-server: $schema=schemas/rules.schema.json
version: 1
pack: site
description: What this site demands of a key package, beyond RFC 7906.

# An example to replace with your own. `cmsrules rules attributes` and `cmsrules rules facts` list what a rule can ask.
rules:
  - id: site.key-use.allowed
    cite: Site policy 1
    attribute: key-use
    assert: value in ['tek', 'kek']
    error: notAuthorized
    message: This site takes only traffic and key encryption keys, not {value}.
