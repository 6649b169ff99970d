package console

import "time"

const keysPath = operatorPath + "/keys"

func listKeys(v *visit) error {
	keys, err := v.Store.SigningKeys(v.ctx(), time.Time{})
	if err != nil {
		return err
	}
	return render(v, "keys", "Signing keys", keys)
}

func rotateKeys(v *visit) error {
	q := question{
		Title:       "Rotate the signing keys?",
		Consequence: "New keys sign from the next request on. Tokens under the old ones work until they expire.",
		Button:      "Rotate keys",
		Back:        keysPath,
	}
	return v.confirmed(q, "The keys are rotated.", func() error { return v.admin().RotateKeys(v.ctx()) })
}
