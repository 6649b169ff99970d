package fault

// Finding is a problem and where it is. For a fault about the whole envelope,
// its code is the fault's, such as malformed.
type Finding struct {
	Line       int    `json:"line"`
	ExternalID string `json:"externalID,omitempty"`
	Problem
}

// Inspection is what checking an envelope found.
type Inspection struct {
	Operation string    `json:"operation,omitempty"`
	Records   int       `json:"records"`
	Problems  []Finding `json:"problems"`
}
