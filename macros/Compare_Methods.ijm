// Scores three methods on the same splits of the sample, and names the best.
// Without a screen: ./hyperj macro macros/Compare_Methods.ijm FOLDER

folder = getArgument();
if (folder == "") folder = getDirectory("Choose a folder for the report");

// The sample has five ROIs a class. The split keeps each ROI whole, for training or for the test.
run("Open HyperJ Sample");
run("Evaluate Spectral Classifier...", "method=auto,svm,sam split=regions train_fraction=0.6 runs=1 report=&folder");

best = 0;
for (row = 0; row < nResults; row++) {
    print(getResultString("method", row) + ": " + d2s(100 * getResult("overall_accuracy", row), 1) + "%");
    if (getResult("overall_accuracy", row) > getResult("overall_accuracy", best)) best = row;
}
print("Best: " + getResultString("method", best));
