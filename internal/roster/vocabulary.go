package roster

// Vocabulary is what one way in calls things, so that a message of the write
// path tells its sender what to do in their own terms.
type Vocabulary struct {
	// Update is the operation that changes an existing user.
	Update string
	// DeactivateMissing and MaxDeactivations are the options of a Batch.
	DeactivateMissing, MaxDeactivations string
	// KeyOf says where the externalID of the nth user, or of the nth leaver, belongs. Both count from 0.
	KeyOf func(leaver bool, n int) string
}
