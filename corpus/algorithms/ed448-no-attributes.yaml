version: 1
about: Without signed attributes, plain shake256 is the right name for the hash.
package:
  signed-data:
    signers: [{ key: ../context/pki/ed448.pem, digestAlgorithm: shake256, signedAttrs: !omit "" }]
    content: { data: !text Hello }
options:
  profile: cms
  trust: [../context/pki/root.cer]
expect:
  verdict: accepted
  usable: 0
  findings:
    - notice: rfc5280.crl.absent at signed-data/signer[0]
