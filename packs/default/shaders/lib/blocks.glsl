// The ids of block.properties.

const int BLOCK_WATER = 1;
const int BLOCK_LEAVES = 2;
const int BLOCK_PLANT = 3;
const int BLOCK_PLANT_TOP = 4;
const int BLOCK_STILL_PLANT = 5;
const int BLOCK_LAMP = 6;
const int BLOCK_LAVA = 7;

bool isFoliage(int block) {
    return block >= BLOCK_LEAVES && block <= BLOCK_STILL_PLANT;
}
