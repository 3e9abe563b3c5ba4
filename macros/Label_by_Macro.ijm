// Draws labels, trains on them, and measures one class with ImageJ's own tools.
// Without a screen: ./hyperj macro macros/Label_by_Macro.ijm FOLDER

folder = getArgument();
if (folder == "") folder = getDirectory("Choose a folder for the model");

run("Open HyperJ Sample");
Overlay.remove;

// ROIs of one name are one class, and a name that is a number is its value in the map.
WATER = 1;
LAND = 2;
mark(WATER, 26, 82); mark(WATER, 120, 8);
mark(LAND, 46, 8); mark(LAND, 66, 42); mark(LAND, 130, 94); mark(LAND, 24, 96);

// &model stands for the value of the variable, whatever is in it.
model = folder + "/water.hyperj";
run("Train Spectral Classifier...", "method=svm model=&model");
run("Apply Spectral Classifier...", "model=&model");

// The map has the cube's scale, so the area is in square metres.
setThreshold(WATER, WATER);
print("Water: " + getValue("Area limit") + " square metres");

// The overlay, unlike the ROI Manager, works without a screen.
function mark(number, x, y) {
    makeRectangle(x, y, 4, 4);
    Roi.setName("" + number);
    Overlay.addSelection;
    run("Select None");
}
