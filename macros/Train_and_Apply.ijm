// Trains on the named ROIs of the current image, classifies it, and saves the model and the map.
// With no image open it takes the sample, which has such ROIs.
// Without a screen: ./hyperj macro macros/Train_and_Apply.ijm FOLDER

folder = getArgument();
if (folder == "") folder = getDirectory("Choose a folder for the results");
if (nImages == 0) run("Open HyperJ Sample");

// Brackets let a path have spaces.
model = folder + "/model.hyperj";
run("Train Spectral Classifier...", "method=auto model=[" + model + "]");
run("Apply Spectral Classifier...", "model=[" + model + "] map=[" + folder + "/map.tif]");

// The map is now the current image, and its values are the class numbers.
getHistogram(numbers, pixels, 256);
for (number = 1; number < 256; number++) {
    if (pixels[number] > 0) print(getInfo("Class " + number) + ": " + pixels[number] + " pixels");
}
